# The official collector, with a program for the health check: its own image has none.
FROM otel/opentelemetry-collector-contrib:0.128.0
COPY --from=busybox:1.37-musl /bin/busybox /bin/busybox
