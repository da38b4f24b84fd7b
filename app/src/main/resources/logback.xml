<!-- Read by the commands that start no Spring as well. -->
<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder class="ch.qos.logback.core.encoder.LayoutWrappingEncoder">
      <charset>UTF-8</charset>
      <layout class="org.hyperstat.app.platform.server.RedactingLogLayout"/>
    </encoder>
  </appender>
  <logger name="org.flywaydb" level="OFF"/>
  <!-- It would report an outage once for every connection. -->
  <logger name="com.zaxxer.hikari" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="console"/>
  </root>
</configuration>
