<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ansigate</groupId>
    <artifactId>ansigate-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>test-app-client</artifactId>
  <description>Lets a test application send itself a list of requests.</description>

  <properties>
    <module.name>com.example.client</module.name>
    <unpublished>true</unpublished>
  </properties>
</project>
