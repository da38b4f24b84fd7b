<!-- Unlike the product's log, this one shows what exceptions say. -->
<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder><pattern>%level %logger: %message%n%ex{12}</pattern></encoder>
  </appender>
  <logger name="org.flywaydb" level="OFF"/>
  <logger name="com.zaxxer.hikari" level="ERROR"/>
  <root level="WARN"><appender-ref ref="console"/></root>
</configuration>
