# For `promtool test rules`. Each alert is quiet while all is well, and fires when it is not.
rule_files: [../../deploy/alerts.yaml]

tests:
  - name: a server that is down, but not one that restarts
    interval: 1m
    input_series:
      - { series: 'up{job="allot", instance="a"}', values: "1 0x9" }
      - { series: 'up{job="allot", instance="b"}', values: "1 1 0 1x7" }
      - { series: 'up{job="other", instance="c"}', values: "0x10" }
    alert_rule_test:
      - { eval_time: 2m, alertname: AllotServerDown }
      - eval_time: 3m
        alertname: AllotServerDown
        exp_alerts:
          - exp_labels: { job: allot, instance: a, severity: critical }
            exp_annotations: { summary: "a does not answer Prometheus, or refuses its key." }

  - name: a database that is down, until it is back
    interval: 1m
    input_series:
      - { series: 'allot_database_up{job="allot", instance="a"}', values: "1 0 0 0 1" }
    alert_rule_test:
      - { eval_time: 1m, alertname: AllotDatabaseDown }
      - eval_time: 2m
        alertname: AllotDatabaseDown
        exp_alerts:
          - exp_labels: { job: allot, instance: a, severity: critical }
            exp_annotations: { summary: "a cannot use its database." }
      - { eval_time: 4m, alertname: AllotDatabaseDown }

  - name: a queue that grows old, once for all servers
    interval: 1m
    input_series:
      - { series: 'allot_queue_oldest_age_seconds{job="allot", instance="a"}', values: "0+60x40" }
      - { series: 'allot_queue_oldest_age_seconds{job="allot", instance="b"}', values: "0+60x40" }
    alert_rule_test:
      - { eval_time: 35m, alertname: AllotQueueOld }
      - eval_time: 36m
        alertname: AllotQueueOld
        exp_alerts:
          - exp_labels: { job: allot, severity: warning }
            exp_annotations: { summary: "The oldest waiting task is 36m 0s old." }

  - name: a webhook that falls behind, but not one that keeps up
    interval: 1m
    input_series:
      - { series: 'allot_webhook_lag_seconds{job="allot", origin="https://a"}', values: "0+60x20" }
      - { series: 'allot_webhook_lag_seconds{job="allot", origin="https://b"}', values: "1x20" }
    alert_rule_test:
      - { eval_time: 10m, alertname: AllotWebhookBehind }
      - eval_time: 11m
        alertname: AllotWebhookBehind
        exp_alerts:
          - exp_labels: { job: allot, origin: "https://a", severity: warning }
            exp_annotations: { summary: "A webhook at https://a is 11m 0s behind." }

  - name: the first failure of the server, but no fault of a client
    interval: 1m
    input_series:
      - { series: 'allot_errors_total{job="allot", code="PLUGIN_FAILED"}', values: "0 0 1x20" }
      - { series: 'allot_errors_total{job="allot", code="NOT_FOUND"}', values: "0+5x20" }
    alert_rule_test:
      - { eval_time: 1m, alertname: AllotRequestsFailing }
      - eval_time: 2m
        alertname: AllotRequestsFailing
        exp_alerts:
          - exp_labels: { job: allot, code: PLUGIN_FAILED, severity: warning }
            exp_annotations: { summary: "Clients got PLUGIN_FAILED in the last 10 minutes." }
      - { eval_time: 13m, alertname: AllotRequestsFailing }
