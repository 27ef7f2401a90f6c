<?xml version="1.0" encoding="UTF-8"?>
<site xmlns="http://maven.apache.org/SITE/2.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:schemaLocation="http://maven.apache.org/SITE/2.0.0 https://maven.apache.org/xsd/site-2.0.0.xsd"
      name="Relay Settings">
  <bannerLeft name="Relay Settings" href="index.html"/>
  <skin>
    <groupId>org.apache.maven.skins</groupId>
    <artifactId>maven-fluido-skin</artifactId>
    <version>2.1.0</version>
  </skin>
  <publishDate position="none"/>
  <version position="right"/>

  <body>
    <menu name="Start">
      <item name="Overview" href="index.html"/>
      <item name="Getting started" href="getting-started.html"/>
      <item name="Начало работы" href="getting-started-ru.html"/>
      <item name="JShell tutorial" href="tutorial.html"/>
      <item name="Limits" href="limits.html"/>
    </menu>
    <menu name="Tasks">
      <item name="A network study" href="network-study.html"/>
      <item name="Auditing settings" href="audit.html"/>
      <item name="Reports" href="reports.html"/>
      <item name="Embedding and SCADA" href="embedding.html"/>
    </menu>
    <menu name="Calculators">
      <item name="Feeders" href="feeders.html"/>
      <item name="Supply transformers" href="transformers.html"/>
      <item name="Generators" href="generators.html"/>
      <item name="Earth faults" href="earth-faults.html"/>
      <item name="Voltage, frequency, others" href="auxiliary.html"/>
      <item name="Curves and grading" href="grading.html"/>
      <item name="БМРЗ-ТД and МР801двг" href="other-vendors.html"/>
      <item name="Carrier protection" href="carrier-protection.html"/>
      <item name="Phase selector" href="phase-selector.html"/>
      <item name="Auto-reclose" href="reclose.html"/>
    </menu>
    <menu name="Look up">
      <item name="Reference" href="reference.html"/>
      <item name="Departures from the sources" href="departures.html"/>
      <item name="Glossary" href="glossary.html"/>
      <item name="Javadoc" href="apidocs/index.html"/>
    </menu>
    <menu name="Project">
      <item name="Architecture" href="architecture.html"/>
      <item name="Performance and quality" href="performance.html"/>
      <item name="Releasing" href="releasing.html"/>
    </menu>
  </body>
</site>
