<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.ansigate</groupId>
  <artifactId>ansigate-parent</artifactId>
  <version>0.5.0</version>
  <packaging>pom</packaging>
  <name>AnsiGate</name>
  <description>Console styling for Spring Boot: banner, logs and program output pass one gate.</description>

  <modules>
    <module>ansi-bom</module>
    <module>test-support</module>
    <module>ansi-core</module>
    <module>ansi-log-format</module>
    <module>ansi-test</module>
    <module>ansi-widgets</module>
    <module>ansi-logback</module>
    <module>ansi-log4j2</module>
    <module>ansi-spring-boot-autoconfigure</module>
    <module>ansi-spring-boot-starter</module>
    <module>ansi-cli-spring-boot-starter</module>
    <module>sample-app</module>
    <module>sample-cli</module>
    <module>test-apps/common</module>
    <module>test-apps/shop</module>
    <module>test-apps/flux</module>
    <module>test-apps/comparison</module>
    <module>test-apps/work</module>
    <module>integration-tests</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-25T00:00:00Z</project.build.outputTimestamp>
    <spring-boot.version>4.2.0</spring-boot.version>
    <!-- Only the sample turns this off, so that spring-boot:run works from the root. -->
    <spring-boot.run.skip>true</spring-boot.run.skip>
    <module.name>dev.ansigate.parent</module.name>
    <unpublished>false</unpublished>
    <full>false</full>
    <crlf.phase>none</crlf.phase>
    <maven.install.skip>${unpublished}</maven.install.skip>
    <maven.deploy.skip>${unpublished}</maven.deploy.skip>
    <!-- Each invokedynamic concatenation is linked at first use, which shows in an application's start-up. -->
    <string.concat>inline</string.concat>
    <!-- Tests are short, and end before the optimising compiler would pay. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
    <!-- JUnit interrupts a test that hangs, and fails it. A test that ignores the interrupt fails with its whole JVM. -->
    <test.time-limit>junit.jupiter.execution.timeout.default=5m</test.time-limit>
    <test.fork.seconds>1200</test.fork.seconds>
    <!-- The order of the file system differs between machines. -Dfull runs the test classes in a seeded random order. -->
    <surefire.runOrder>alphabetical</surefire.runOrder>
    <!-- The newest that runs on JDK 17. -->
    <errorprone.version>2.42.0</errorprone.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-dependencies</artifactId>
        <version>${spring-boot.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>info.picocli</groupId>
        <artifactId>picocli</artifactId>
        <version>4.7.7</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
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
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <parameters>true</parameters>
          <showWarnings>true</showWarnings>
          <compilerArgs>
            <arg>-Werror</arg>
            <arg>-XDstringConcat=${string.concat}</arg>
          </compilerArgs>
        </configuration>
        <!-- The linters triple the time of a compilation, so they get one of their own, whose classes are not used. -->
        <executions>
          <execution>
            <id>lint</id>
            <phase>verify</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>${project.build.sourceDirectory}</compileSourceRoots>
              <outputDirectory>${project.build.directory}/lint/main</outputDirectory>
              <generatedTestSourcesDirectory>${project.build.directory}/lint/generated</generatedTestSourcesDirectory>
              <compilerArgs combine.children="append">
                <arg>-Xlint:all</arg>
                <!-- This one only lists the annotations that no processor claims. -->
                <arg>-Xlint:-processing</arg>
                <!-- This one only lists the OSGi annotations that Log4j2's classes carry and do not bring. -->
                <arg>-Xlint:-classfile</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.ansigate</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.self="override">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>${errorprone.version}</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
          <execution>
            <id>lint-tests</id>
            <phase>verify</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lint/test</outputDirectory>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.self="override">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>${errorprone.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
        <configuration>
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
          <properties>
            <configurationParameters>${test.time-limit}</configurationParameters>
          </properties>
          <forkedProcessTimeoutInSeconds>${test.fork.seconds}</forkedProcessTimeoutInSeconds>
          <!-- Tests must not depend on the colour settings of whoever runs them. -->
          <excludedEnvironmentVariables>CI,NO_COLOR,FORCE_COLOR,CLICOLOR,CLICOLOR_FORCE,COLORTERM,TERM,TERM_PROGRAM,TERMINAL_EMULATOR,WT_SESSION,KITTY_WINDOW_ID,ALACRITTY_WINDOW_ID,VTE_VERSION,KONSOLE_VERSION,STY</excludedEnvironmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <palantirJavaFormat>
              <version>2.103.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
        <version>${spring-boot.version}</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>${module.name}</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.4.0</version>
        <configuration>
          <skipSource>${unpublished}</skipSource>
          <!-- Also for the starter that has no sources. -->
          <forceCreation>true</forceCreation>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <skip>${unpublished}</skip>
          <doclint>all,-missing</doclint>
          <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
          <legacyMode>true</legacyMode>
          <detectOfflineLinks>false</detectOfflineLinks>
          <notimestamp>true</notimestamp>
          <quiet>true</quiet>
          <additionalJOptions>-J-XX:TieredStopAtLevel=1</additionalJOptions>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- The published POMs have no parent, so neither our BOM nor our tools reach a consumer. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.8.0</version>
        <configuration>
          <flattenMode>oss</flattenMode>
          <outputDirectory>${project.build.directory}</outputDirectory>
        </configuration>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>full</id>
      <activation>
        <property>
          <name>full</name>
          <value>true</value>
        </property>
      </activation>
      <properties>
        <crlf.phase>verify</crlf.phase>
        <surefire.runOrder>random</surefire.runOrder>
        <surefire.runOrder.random.seed>7</surefire.runOrder.random.seed>
      </properties>
    </profile>
    <!-- For .ci/windows, which has Surefire fork a Windows JVM under Wine. That JVM cannot read Surefire's commands from a Unix pipe, so they go through a socket. -->
    <profile>
      <id>wine</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <forkNode implementation="org.apache.maven.plugin.surefire.extensions.SurefireForkNodeFactory"/>
              <reportNameSuffix>windows</reportNameSuffix>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
