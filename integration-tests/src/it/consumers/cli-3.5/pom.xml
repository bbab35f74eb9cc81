<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>consumers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>cli-3.5</artifactId>
  <properties>
    <boot.version>3.5.16</boot.version>
    <app>ToolApp</app>
  </properties>
  <dependencies>
    <dependency>
      <groupId>dev.ansigate</groupId>
      <artifactId>ansi-cli-spring-boot-starter</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>
</project>
