# Prometheus alert rules. They expect the scrape job to be named allot. Set the thresholds to suit your desk.
groups:
  - name: allot
    rules:
      - alert: AllotServerDown
        expr: up{job="allot"} == 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} does not answer Prometheus, or refuses its key."

      - alert: AllotDatabaseDown
        expr: allot_database_up == 0
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} cannot use its database."

      # Every server reports the whole queue and every webhook, hence the maximum.
      - alert: AllotQueueOld
        expr: max by (job) (allot_queue_oldest_age_seconds) > 1800
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "The oldest waiting task is {{ $value | humanizeDuration }} old."

      - alert: AllotWebhookBehind
        expr: max by (job, origin) (allot_webhook_lag_seconds) > 300
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "A webhook at {{ $labels.origin }} is {{ $value | humanizeDuration }} behind."

      - alert: AllotRequestsFailing
        expr: >
          sum by (job, code) (
            increase(allot_errors_total{code=~"INTERNAL_SERVER_ERROR|PLUGIN_FAILED|UNAVAILABLE"}[10m])
          ) > 0
        labels:
          severity: warning
        annotations:
          summary: "Clients got {{ $labels.code }} in the last 10 minutes."
