<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sunfleet</groupId>
    <artifactId>sunfleet-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sunfleet-samples</artifactId>
  <name>Sunfleet samples</name>
  <description>A made-up fleet and its weather, for the demo and for tests; not published.</description>

  <properties>
    <sunfleet.module>io.sunfleet.samples</sunfleet.module>
    <sunfleet.unpublished>true</sunfleet.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-geometry</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-irradiance</artifactId>
    </dependency>
  </dependencies>
</project>
