# Run by `promtool test rules`. ALERTS is the series in which Prometheus records the alerts that are active.
rule_files: [alerts.yml]
tests:
  - name: A healthy ledger raises nothing
    interval: 1m
    input_series:
      - { series: 'up{job="permledger"}', values: 1x60 }
      - { series: 'permledger_projector_damaged_orgs{job="permledger"}', values: 0x60 }
      - { series: 'permledger_verification_faults{job="permledger",kind="broken-chain"}', values: 0x60 }
      - { series: 'permledger_verification_faults{job="permledger",kind="signing-key"}', values: 0x60 }
      - { series: 'permledger_verification_age_seconds{job="permledger"}', values: 0+60x60 }
      - { series: 'permledger_verification_interval_seconds{job="permledger"}', values: 3600x60 }
      - { series: 'permledger_checkpoint_age_seconds{job="permledger"}', values: 0+60x60 }
      - { series: 'permledger_projector_lag_seconds{job="permledger"}', values: 2x60 }
      - {
          series: 'permledger_commands_total{job="permledger",channel="http",outcome="refused",code="NOT_FOUND"}',
          values: 0+5x60,
        }
      - { series: 'permledger_http_requests_total{job="permledger",route="/v1/check",status="503"}', values: 0+1x60 }
      - { series: 'permledger_http_requests_total{job="permledger",route="/v1/check",status="200"}', values: 0+99x60 }
      - {
          series: 'permledger_http_request_duration_seconds_bucket{job="permledger",route="/v1/check",le="0.1"}',
          values: 0+100x60,
        }
      - {
          series: 'permledger_http_request_duration_seconds_bucket{job="permledger",route="/v1/check",le="1"}',
          values: 0+100x60,
        }
      - {
          series: 'permledger_http_request_duration_seconds_bucket{job="permledger",route="/v1/check",le="+Inf"}',
          values: 0+100x60,
        }
      - { series: 'permledger_kafka_consumer_up{job="permledger"}', values: 1x60 }
      - { series: 'permledger_sync_age_seconds{job="permledger"}', values: 300x60 }
      - { series: 'permledger_build_info{job="permledger",version="0.2.0"}', values: 1x60 }
    promql_expr_test:
      - { expr: ALERTS, eval_time: 1h, exp_samples: [] }

  - name: Each fault raises its alert
    interval: 1m
    input_series:
      - { series: 'up{job="permledger"}', values: 0x60 }
      - { series: 'permledger_projector_damaged_orgs{job="permledger"}', values: 1x60 }
      - { series: 'permledger_verification_faults{job="permledger",kind="broken-chain"}', values: 1x60 }
      - { series: 'permledger_verification_faults{job="permledger",kind="signing-key"}', values: 1x60 }
      - { series: 'permledger_verification_age_seconds{job="permledger"}', values: 7300+60x60 }
      - { series: 'permledger_verification_interval_seconds{job="permledger"}', values: 3600x60 }
      - { series: 'permledger_checkpoint_age_seconds{job="permledger"}', values: 7300+60x60 }
      - { series: 'permledger_projector_lag_seconds{job="permledger"}', values: 40+60x60 }
      - {
          series: 'permledger_commands_total{job="permledger",channel="http",outcome="failed",code="STORAGE_FULL"}',
          values: 0+5x60,
        }
      - { series: 'permledger_http_requests_total{job="permledger",route="/v1/check",status="503"}', values: 0+10x60 }
      - { series: 'permledger_http_requests_total{job="permledger",route="/v1/check",status="200"}', values: 0+90x60 }
      - {
          series: 'permledger_http_request_duration_seconds_bucket{job="permledger",route="/v1/check",le="0.1"}',
          values: 0+90x60,
        }
      - {
          series: 'permledger_http_request_duration_seconds_bucket{job="permledger",route="/v1/check",le="1"}',
          values: 0+100x60,
        }
      - {
          series: 'permledger_http_request_duration_seconds_bucket{job="permledger",route="/v1/check",le="+Inf"}',
          values: 0+100x60,
        }
      - { series: 'permledger_kafka_consumer_up{job="permledger"}', values: 0x60 }
      - { series: 'permledger_sync_age_seconds{job="permledger"}', values: 3000+60x60 }
      - { series: 'permledger_build_info{job="permledger",version="0.1.0"}', values: 1x60 }
      - { series: 'permledger_build_info{job="permledger",version="0.2.0"}', values: 1x60 }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 1h
        exp_samples:
          - { labels: '{alertname="PermledgerDown"}', value: 1 }
          - { labels: '{alertname="PermledgerOrgDamaged"}', value: 1 }
          - { labels: '{alertname="PermledgerHistoryChanged"}', value: 1 }
          - { labels: '{alertname="PermledgerSigningKey"}', value: 1 }
          - { labels: '{alertname="PermledgerVerificationOverdue"}', value: 1 }
          - { labels: '{alertname="PermledgerCheckpointOverdue"}', value: 1 }
          - { labels: '{alertname="PermledgerProjectorBehind"}', value: 1 }
          - { labels: '{alertname="PermledgerWritesFailing"}', value: 1 }
          - { labels: '{alertname="PermledgerServerErrors"}', value: 1 }
          - { labels: '{alertname="PermledgerSlowChecks"}', value: 1 }
          - { labels: '{alertname="PermledgerKafkaFailing"}', value: 1 }
          - { labels: '{alertname="PermledgerSyncStale"}', value: 1 }
          - { labels: '{alertname="PermledgerMixedVersions"}', value: 1 }
