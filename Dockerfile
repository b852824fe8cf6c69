FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY api-spec/examples api-spec/examples
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -Dquick -Dmaven.test.skip package
RUN ["java", "-Djarmode=tools", "-jar", "target/termin.jar", "extract", "--layers", "--destination", "layers"]

# CP-SAT's native libraries need glibc, so no Alpine.
FROM eclipse-temurin:17-jre-noble
RUN useradd --uid 10001 --user-group --no-create-home --shell /usr/sbin/nologin termin \
    && install -d -o termin -g 0 -m 0770 /var/lib/termin
WORKDIR /opt/termin
# What changes least comes first.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/spring-boot-loader/ ./
COPY --from=build /build/layers/snapshot-dependencies/ ./
COPY --from=build /build/layers/application/ ./

USER 10001:10001
# On this address the service refuses to start without an API key.
ENV SERVER_ADDRESS=0.0.0.0
ENV TERMIN_JOBS_DIRECTORY=/var/lib/termin
# The probes stay here in plain HTTP, whatever TLS, context path or management port is set.
ENV TERMIN_PROBES_PORT=8079
VOLUME /var/lib/termin
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=2m CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$TERMIN_PROBES_PORT && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '\"UP\"' <&3"]

# No shell stands between SIGTERM and the JVM. The heap takes half the memory limit, since CP-SAT's
# child processes count against it too. A JVM that ran out of heap may have lost any thread, so it
# exits, and its jobs are revived.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-XX:+ExitOnOutOfMemoryError", "-XX:+ErrorFileToStderr", "-jar", "termin.jar"]
