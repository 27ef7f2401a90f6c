<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.relaysettings</groupId>
    <artifactId>relay-settings</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>relay-settings-api</artifactId>
  <name>Relay Settings API</name>
  <description>Quantities, equipment, formulas and the vocabulary of results.</description>

  <properties>
    <unpublished>false</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.immutables</groupId>
      <artifactId>value-annotations</artifactId>
      <version>${immutables.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.immutables</groupId>
              <artifactId>value</artifactId>
              <version>${immutables.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <id>run-time-jars</id>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <message>The api module has no run-time dependency.</message>
                  <excludes>
                    <exclude>*:*:*:*:compile</exclude>
                    <exclude>*:*:*:*:runtime</exclude>
                  </excludes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Javadoc lists a builder's inherited methods only if the generated superclass looks hidden. The class file
             must stay public, for callers that use reflection, so the source is edited once it is compiled. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>builders-for-javadoc</id>
            <phase>compile</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <replace dir="${project.build.directory}/generated-sources/annotations" encoding="UTF-8"
                         preserveLastModified="true">
                  <replacefilter token="public static class Builder" value="static class Builder"/>
                  <replacefilter token="java.lang.IllegalStateException if any required attributes are missing"
                                 value="io.github.relaysettings.InvalidInputException listing all that is missing or wrong"/>
                </replace>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
