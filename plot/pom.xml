<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>jdish</groupId>
    <artifactId>jdish-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>jdish-plot</artifactId>
  <description>The Plotter</description>

  <dependencies>
    <dependency>
      <groupId>jdish</groupId>
      <artifactId>jdish-core</artifactId>
    </dependency>
    <dependency>
      <groupId>jdish</groupId>
      <artifactId>jdish-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>jdish</groupId>
      <artifactId>jdish-io-fits</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
      <version>1.19</version>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>xmlgraphics-commons</artifactId>
      <version>2.11</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.4</version>
    </dependency>
    <dependency>
      <groupId>de.rototor.pdfbox</groupId>
      <artifactId>graphics2d</artifactId>
      <version>3.0.3</version>
    </dependency>
  </dependencies>
</project>
