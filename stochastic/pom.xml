<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sunfleet</groupId>
    <artifactId>sunfleet-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sunfleet-stochastic</artifactId>
  <name>Sunfleet stochastic</name>
  <description>Statistical models of wind and sun at many places, their diagnostics, and wind turbines.</description>

  <properties>
    <sunfleet.module>io.sunfleet.stochastic</sunfleet.module>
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
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
