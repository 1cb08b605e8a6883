<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sunfleet</groupId>
    <artifactId>sunfleet-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sunfleet-validation</artifactId>
  <name>Sunfleet validation</name>
  <description>The long runs on real data, which give the accuracy figures of the manual; not published.</description>

  <properties>
    <sunfleet.module>io.sunfleet.validation</sunfleet.module>
    <sunfleet.unpublished>true</sunfleet.unpublished>
    <!-- The usual build compiles and checks these tests, and only the profile runs them. -->
    <skipTests>true</skipTests>
    <maven.test.skip>false</maven.test.skip>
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
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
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

  <profiles>
    <profile>
      <id>validation</id>
      <properties>
        <skipTests>false</skipTests>
      </properties>
    </profile>
  </profiles>
</project>
