<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sunfleet</groupId>
    <artifactId>sunfleet-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sunfleet-fleet</artifactId>
  <name>Sunfleet fleet</name>
  <description>The entry points of the studies, and their results.</description>

  <properties>
    <sunfleet.module>io.sunfleet.fleet</sunfleet.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-geometry</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-irradiance</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-pvmodel</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-aggregation</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-stochastic</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-samples</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
