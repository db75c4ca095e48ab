FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --no-transfer-progress -Dmaven.test.skip package

# Not Alpine: the SCSS compiler is a native program that needs glibc.
FROM eclipse-temurin:17-jre-noble
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 --user-group --home-dir /site solstice \
    && install -d -o solstice -g solstice /site /site/storage /site/storage/app
COPY --from=build /build/target/solstice.jar /opt/solstice.jar

USER solstice
WORKDIR /site
VOLUME /site
ENV SERVER_ADDRESS=0.0.0.0
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=3s --start-period=60s \
    CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8080/actuator/health"]
ENTRYPOINT ["java", "-jar", "/opt/solstice.jar"]
CMD ["serve"]
