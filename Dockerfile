# The server as an image. See docs/server.md.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 kdtrace && install -d -o kdtrace -m 700 /data
COPY --from=build /source/grader/target/kdtrace.jar /opt/kdtrace.jar
USER 10001
ENV KDTRACE_HOST=0.0.0.0 KDTRACE_DATA=/data JAVA_TOOL_OPTIONS=-Xmx512m
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["java", "-jar", "/opt/kdtrace.jar"]
CMD ["serve"]
