spring:
  application.name: termin
  main.banner-mode: "off"
  # ContainerErrors takes the place of the /error page.
  autoconfigure.exclude:
    - org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
    # There are keys, and no users with passwords.
    - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
  # A request is checked when it comes, and not again when its answer is ready.
  security.filter.dispatcher-types: request
  # DataSourceWiring supplies the H2 file when no URL is given.
  datasource.hikari:
    pool-name: jobs
    minimum-idle: 2
    connection-timeout: 2000
    validation-timeout: 1000
    initialization-fail-timeout: -1
  jackson.default-property-inclusion: non_null
  # The filter would consume bodies that curl labels as forms.
  mvc.formcontent.filter.enabled: false
  # Or the first caller would wait for it.
  mvc.servlet.load-on-startup: 1
  # Multipart reads the parts, without temporary files.
  servlet.multipart.enabled: false

# They shape only the links in the sender's own answers, so they need not come from a known proxy.
server.request.header.forwarded.use-prefix: true
# Under its older name, so that an operator's value under either name wins.
server.forward-headers-strategy: framework

server.tomcat:
  # The longest silence in the middle of a request or an answer.
  connection-timeout: 20s
  keep-alive-timeout: 75s

management:
  endpoints.web.exposure.include: health, prometheus
  endpoint.health:
    probes.enabled: true
    group.solvers:
      include: cpSat
      show-details: always

springdoc:
  api-docs.enabled: true
  override-with-generic-response: false
  swagger-ui:
    enabled: true
    display-request-duration: true
    try-it-out-enabled: true

# A client's mistake is answered, not logged.
logging.level.org.springframework.web.servlet.PageNotFound: error
# It would quote a malformed header, which may hold a key.
logging.level.org.apache.coyote.http11.Http11Processor: warn
logging.level.com.github.kagkarlsson.scheduler: warn
logging.level.org.flywaydb: warn
# It warns on every start that H2 is newer than the one it was tested with.
logging.level.org.flywaydb.core.internal.database.base.Database: error
