<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ansigate</groupId>
    <artifactId>ansigate-parent</artifactId>
    <version>0.5.0</version>
  </parent>

  <artifactId>ansi-bom</artifactId>
  <packaging>pom</packaging>
  <name>AnsiGate BOM</name>
  <description>Keeps all AnsiGate modules at one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.ansigate</groupId>
        <artifactId>ansi-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ansigate</groupId>
        <artifactId>ansi-log-format</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ansigate</groupId>
        <artifactId>ansi-widgets</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ansigate</groupId>
        <artifactId>ansi-logback</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ansigate</groupId>
        <artifactId>ansi-log4j2</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ansigate</groupId>
        <artifactId>ansi-test</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ansigate</groupId>
        <artifactId>ansi-spring-boot-autoconfigure</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ansigate</groupId>
        <artifactId>ansi-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.ansigate</groupId>
        <artifactId>ansi-cli-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- Only the entries above are published. The parent's would choose a consumer's Spring Boot version. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <pomElements>
            <dependencyManagement>interpolate</dependencyManagement>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
