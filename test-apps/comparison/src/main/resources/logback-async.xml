<!-- A console that no request ever waits for. -->
<configuration>
  <include resource="org/springframework/boot/logging/logback/defaults.xml"/>
  <include resource="org/springframework/boot/logging/logback/console-appender.xml"/>
  <appender name="ASYNC" class="ch.qos.logback.classic.AsyncAppender">
    <neverBlock>true</neverBlock>
    <appender-ref ref="CONSOLE"/>
  </appender>
  <root level="WARN">
    <appender-ref ref="ASYNC"/>
  </root>
</configuration>
