<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ansigate</groupId>
    <artifactId>ansigate-parent</artifactId>
    <version>0.5.0</version>
  </parent>

  <artifactId>ansi-spring-boot-starter</artifactId>
  <name>AnsiGate Spring Boot Starter</name>
  <description>Gives a Spring Boot application the best colour its terminal can show, clean text everywhere else, and a development console.</description>

  <properties>
    <module.name>dev.ansigate.starter</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ansigate</groupId>
      <artifactId>ansi-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ansigate</groupId>
      <artifactId>ansi-spring-boot-autoconfigure</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ansigate</groupId>
      <artifactId>ansi-logback</artifactId>
      <version>${project.version}</version>
      <!-- Logback comes from Boot's logging starter, so that the usual exclusion still switches to Log4j2. -->
      <exclusions>
        <exclusion>
          <groupId>ch.qos.logback</groupId>
          <artifactId>logback-classic</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.ansigate</groupId>
      <artifactId>ansi-log4j2</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ansigate</groupId>
      <artifactId>ansi-widgets</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- A starter has no API, which Javadoc takes for an error. Its Javadoc jar holds a page that says so. -->
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>javadoc</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>javadoc</classifier>
              <classesDirectory>${project.basedir}/../docs/javadoc-without-api</classesDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
