server:
  address: 127.0.0.1
  port: 8080
  shutdown: graceful
  compression:
    enabled: true
    mime-types: application/json,application/geo+json,text/csv,text/css,text/html,text/javascript

spring:
  application:
    name: territory-dispatch
  main:
    banner-mode: off
  autoconfigure:
    exclude:
      - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
      - org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  lifecycle:
    timeout-per-shutdown-phase: 20s
  datasource:
    hikari:
      maximum-pool-size: 20
      minimum-idle: 4
      connection-timeout: 4000
      validation-timeout: 2000
      data-source-properties:
        reWriteBatchedInserts: true
        tcpKeepAlive: true
        socketTimeout: 600
        # The detail of an error quotes the failing row, which may hold a name and an address.
        logServerErrorDetail: false
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: validate
    properties:
      hibernate.jdbc.batch_size: 500
      hibernate.order_inserts: true
      hibernate.order_updates: true
  mvc:
    formcontent:
      filter:
        enabled: false
  servlet:
    multipart:
      resolve-lazily: true
  task:
    scheduling:
      pool:
        size: 2

management:
  endpoints:
    web:
      exposure:
        include: health,metrics,prometheus
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness:
          include: readinessState,db

springdoc:
  api-docs:
    enabled: true
  swagger-ui:
    enabled: true
    try-it-out-enabled: true
    default-models-expand-depth: 0
  default-produces-media-type: application/json

logging:
  pattern:
    correlation: "%replace([job %X{job}] ){'^.job . $', ''}"
  level:
    com.graphhopper: warn
    com.github.kagkarlsson: warn
    io.zonky: warn
    org.hibernate: warn
