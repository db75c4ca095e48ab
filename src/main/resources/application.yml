# Built-in settings. A site's own are in config/application.yml under its home.
server:
  address: 127.0.0.1
  shutdown: graceful
  servlet:
    session:
      timeout: 2h
      tracking-modes: cookie
      cookie:
        name: solstice_session
        same-site: lax
  tomcat:
    # Browsers send these unencoded, and PHP accepts them: ?tags[]=tea
    relaxed-query-chars: "[,],{,},|,^,`,\\"
    relaxed-path-chars: "[,],|,^"
    # A template at the size limit can be six times as large once a browser has encoded it, and a save sends two versions.
    max-http-form-post-size: 32MB
    # An item of a menu is seven fields of the backend's form, and Tomcat allows 1,000.
    max-parameter-count: 20000
    # Tomcat allows 50 fields in a form with files, and PHP 1,000.
    max-part-count: 1000

spring:
  application:
    name: solstice
  main:
    banner-mode: "off"
    # The first page waits for nothing that only the backend needs.
    lazy-initialization: true
    log-startup-info: false
  datasource:
    # WRITE_DELAY=0 makes a commit durable. AUTO_SERVER lets commands in while the server runs.
    url: jdbc:h2:file:${solstice.home}/storage/database;WRITE_DELAY=0;AUTO_SERVER=TRUE;LOCK_TIMEOUT=60000
    hikari:
      # A save should fail soon if the database is gone.
      connection-timeout: 3000
      validation-timeout: 1000
  jpa:
    open-in-view: false
    properties:
      # Related records are fetched for a whole list at once.
      hibernate.default_batch_fetch_size: 1000
      hibernate.type.json_format_mapper: dev.solstice.model.JsonColumns
      # Records validates before it hashes. Hibernate would do it again, after.
      jakarta.persistence.validation.mode: none
  data:
    jpa:
      repositories:
        bootstrap-mode: lazy
  autoconfigure:
    exclude:
      # These would time every request and tick, which costs a cached page more than finding it does.
      - org.springframework.boot.webmvc.autoconfigure.WebMvcObservationAutoConfiguration
      - org.springframework.boot.micrometer.observation.autoconfigure.ScheduledTasksObservationAutoConfiguration
      # These would set up all metrics before the first page.
      - org.springframework.boot.data.autoconfigure.metrics.DataRepositoryMetricsAutoConfiguration
      - org.springframework.boot.micrometer.metrics.autoconfigure.ssl.SslMetricsAutoConfiguration
      - org.springframework.boot.micrometer.metrics.autoconfigure.startup.StartupTimeMetricsListenerAutoConfiguration
      - org.springframework.boot.micrometer.metrics.autoconfigure.task.TaskExecutorMetricsAutoConfiguration
      - org.springframework.boot.tomcat.autoconfigure.metrics.TomcatMetricsAutoConfiguration
      # Nothing uses these, and each lengthens the start.
      - org.springframework.boot.actuate.autoconfigure.endpoint.jackson.JacksonEndpointAutoConfiguration
      - org.springframework.boot.actuate.autoconfigure.info.InfoContributorAutoConfiguration
      - org.springframework.boot.autoconfigure.info.ProjectInfoAutoConfiguration
      - org.springframework.boot.data.autoconfigure.web.DataWebAutoConfiguration
      - org.springframework.boot.jdbc.autoconfigure.DataSourceInitializationAutoConfiguration
      - org.springframework.boot.transaction.jta.autoconfigure.JtaAutoConfiguration
  task:
    scheduling:
      pool:
        # Five of the scheduled methods can wait for the database, and the watcher of files must not wait for them.
        size: 6
  servlet:
    multipart:
      # So that an upload past the limit reaches its screen, which names the limit.
      resolve-lazily: true
      max-file-size: ${solstice.limits.upload:100MB}
      max-request-size: ${solstice.limits.upload:100MB}
  mvc:
    formcontent:
      # It would take the body of a PUT from the API.
      filter.enabled: false
    static-path-pattern: /backend/assets/**
  thymeleaf:
    prefix: classpath:/backend/templates/
  web:
    error:
      path: /backend/error
    resources:
      static-locations: classpath:/backend/assets/
      cache:
        cachecontrol:
          no-cache: true

management:
  endpoint:
    health:
      probes:
        enabled: true
  health:
    # The site is served from memory, so it is ready whatever the database and the disk are doing.
    defaults:
      enabled: false
    ping:
      enabled: true

logging:
  level:
    root: warn
    dev.solstice: info
    dev.solstice.backend.LateDispatcher: warn
    # The command reports a failed start itself, in one sentence.
    org.springframework.boot.SpringApplication: "off"
    org.springframework.boot.diagnostics: "off"
    org.springframework.boot.web.server.servlet.context: error
    org.springframework.security.config.annotation.authentication.configuration: error
    org.flywaydb: error
    # It takes the threads of the whole process for leaks of one web application.
    org.apache.catalina.loader: error
    com.github.kagkarlsson: "off"
    # Solstice reports a database that is down once, where these would at every attempt.
    com.zaxxer.hikari: "off"
    org.hibernate.orm.jdbc.error: "off"
