<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.relaysettings</groupId>
    <artifactId>relay-settings</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>relay-settings-export</artifactId>
  <name>Relay Settings Export</name>
  <description>Calculation notes, setting cards and plots as HTML, DOCX, XLSX, JSON, SVG and PNG.</description>

  <properties>
    <unpublished>false</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.relaysettings</groupId>
      <artifactId>relay-settings-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
      <version>6.0.0</version>
    </dependency>
    <dependency>
      <groupId>io.github.relaysettings</groupId>
      <artifactId>relay-settings-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Where POI's log goes is the application's choice: a bridge here could meet the opposite one there. -->
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-to-slf4j</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/version.txt</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
        <includes>
          <include>**/version.txt</include>
        </includes>
      </resource>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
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
                  <message>Nothing under the GPL or LGPL at run time: read the licence of a new jar, then list it here.</message>
                  <excludes>
                    <exclude>*:*:*:*:compile</exclude>
                    <exclude>*:*:*:*:runtime</exclude>
                  </excludes>
                  <includes>
                    <include>io.github.relaysettings:relay-settings-api</include>
                    <include>com.fasterxml.jackson.core:jackson-core</include> <!-- Apache-2.0 -->
                    <include>com.github.virtuald:curvesapi</include> <!-- BSD-3-Clause -->
                    <include>com.zaxxer:SparseBitSet</include> <!-- Apache-2.0 -->
                    <include>commons-codec:commons-codec</include> <!-- Apache-2.0 -->
                    <include>commons-io:commons-io</include> <!-- Apache-2.0 -->
                    <include>org.apache.commons</include> <!-- Apache-2.0 -->
                    <include>org.apache.logging.log4j:log4j-api</include> <!-- Apache-2.0 -->
                    <include>org.apache.poi</include> <!-- Apache-2.0 -->
                    <include>org.apache.xmlbeans:xmlbeans</include> <!-- Apache-2.0 -->
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Gives way to any other profile of this file. -->
      <id>cases</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.github.relaysettings</groupId>
          <artifactId>relay-settings-core</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <!-- A release has no test-jar of core, so these tests run in the plain build that precedes it. -->
      <id>release</id>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>
  </profiles>
</project>
