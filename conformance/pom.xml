<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sunfleet</groupId>
    <artifactId>sunfleet-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sunfleet-conformance</artifactId>
  <name>Sunfleet conformance</name>
  <description>Tests of the whole project: its architecture, and the API and flags of the last release; not published.</description>

  <properties>
    <sunfleet.module>io.sunfleet.conformance</sunfleet.module>
    <sunfleet.unpublished>true</sunfleet.unpublished>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-examples</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-spark</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
