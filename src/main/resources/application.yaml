spring:
  application.name: termin
  main.banner-mode: "off"
  # ContainerErrors takes the place of the /error page.
  autoconfigure.exclude: org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  jackson.default-property-inclusion: non_null
  # The filter would consume bodies that curl labels as forms.
  mvc.formcontent.filter.enabled: false
  servlet.multipart:
    max-file-size: ${termin.http.max-request-size}
    max-request-size: ${termin.http.max-request-size}

termin.http.max-request-size: 64MB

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

# A client's mistake is answered, not logged.
logging.level.org.springframework.web.servlet.PageNotFound: error
