<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>jdish</groupId>
    <artifactId>jdish-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>jdish-io-casa</artifactId>
  <description>casacore tables: MeasurementSets and the scantables of ASAP</description>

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
      <artifactId>jdish-io-sdfits</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
