<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sunfleet</groupId>
    <artifactId>sunfleet-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sunfleet-report</artifactId>
  <name>Sunfleet report</name>
  <description>Results as self-contained HTML pages of charts and maps.</description>

  <properties>
    <sunfleet.module>io.sunfleet.report</sunfleet.module>
    <echarts.version>5.3.1</echarts.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-fleet</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <!-- The webjar is 9 MB, so users do not get it: only the script and its licences go into our jar. -->
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>${echarts.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The dependency plugin could unpack too, but would double the files that a first build downloads. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>unpack-echarts</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>provided</classpathScope>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>${project.basedir}/src/build/CopyResources.java</argument>
                <argument>META-INF/resources/webjars/echarts/${echarts.version}</argument>
                <argument>${project.build.directory}/echarts</argument>
                <argument>dist/echarts.min.js</argument>
                <argument>LICENSE</argument>
                <argument>NOTICE</argument>
                <argument>licenses/LICENSE-d3</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.build.directory}/echarts</directory>
        <targetPath>io/sunfleet/report/echarts</targetPath>
      </resource>
    </resources>
  </build>

  <profiles>
    <profile>
      <!-- The exec plugin asks for the tests' dependencies, which the demo does not build. -->
      <id>complete</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.sunfleet</groupId>
          <artifactId>sunfleet-testing</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>demo</id>
    </profile>
  </profiles>
</project>
