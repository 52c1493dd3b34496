# Alert rules for Prometheus. Add this file to `rule_files`, and scrape /metrics in a job whose name holds "permledger".
groups:
  - name: permledger
    rules:
      - alert: PermledgerDown
        expr: up{job=~".*permledger.*"} == 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: permledger does not answer scrapes.
          description: Check the process, and that the token of the scrape is still good.

      - alert: PermledgerOrgDamaged
        expr: permledger_projector_damaged_orgs > 0
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: An org is out of service.
          description: The server log names the org and the cause. Run permledger doctor and permledger verify.

      - alert: PermledgerLogWentBackwards
        expr: permledger_rolled_back_orgs > 0
        labels:
          severity: critical
        annotations:
          summary: A log has lost events, so its org is out of service.
          description: Bring back the store that has them, or run permledger accept-rollback. See docs/backup.md.

      - alert: PermledgerClockWrong
        expr: permledger_clock_wrong > 0 or permledger_future_dated_orgs > 0
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: A clock is wrong, or a commit is dated ahead.
          description: The server log gives both times, and the way out. See docs/clocks.md.

      - alert: PermledgerHistoryChanged
        expr: permledger_verification_faults{kind=~"broken-chain|checkpoint-conflict"} > 0
        labels:
          severity: critical
        annotations:
          summary: A log does not verify, or contradicts its last checkpoint.
          description: Keep the store as it is, as evidence. The server log names the org. See docs/proof.md.

      - alert: PermledgerSigningKey
        expr: permledger_verification_faults{kind="signing-key"} > 0
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: A projector does not have the signing key of its log.
          description: Run permledger doctor with that process's settings.

      - alert: PermledgerVerificationOverdue
        expr: permledger_verification_age_seconds > 2 * permledger_verification_interval_seconds
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: An org has gone two intervals without being verified.
          description: The server log says why. If a pass takes that long, raise --verify-every.

      - alert: PermledgerCheckpointOverdue
        expr: permledger_checkpoint_age_seconds > 2 * permledger_verification_interval_seconds
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: An org has gone two intervals without a checkpoint.
          description: The server log says why. Run permledger doctor with that process's settings.

      - alert: PermledgerProjectorBehind
        expr: permledger_projector_lag_seconds > 30
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: A projector has not been level with the log for 30 seconds.
          description: Its reads fail. Check the store, and the way to it.

      - alert: PermledgerWritesFailing
        expr: sum without (channel, outcome) (rate(permledger_commands_total{outcome="failed"}[5m])) > 0
        for: 10m
        labels:
          severity: critical
        annotations:
          summary: Writes cannot be stored, so a revoke may not take effect.
          description: The label code says why. See docs/errors.md.

      - alert: PermledgerServerErrors
        expr: |
          sum without (method, route, status) (rate(permledger_http_requests_total{status=~"5..", route!="/readyz"}[5m]))
          / sum without (method, route, status) (rate(permledger_http_requests_total[5m])) > 0.05
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: More than 5% of requests fail.
          description: See permledger_http_requests_total by route and status, and the server log.

      - alert: PermledgerSlowChecks
        expr: |
          histogram_quantile(0.99, sum without (method, route, status) (
            rate(permledger_http_request_duration_seconds_bucket{route="/v1/check"}[5m])
          )) > 0.1
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: One check in a hundred takes more than 100 ms.
          description: Check the latency of the store, and nodejs_eventloop_lag_seconds. Add projectors if they are busy.

      - alert: PermledgerKafkaFailing
        expr: permledger_kafka_consumer_up == 0 or permledger_kafka_publisher_up == 0
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: Commands are not taken from Kafka, or events are not published.
          description: The server log says why. See docs/kafka.md.

      # These suit `sync --every`. Raise the first figure if a sync runs once a night.
      - alert: PermledgerSyncStale
        expr: permledger_sync_age_seconds > 3600 or permledger_sync_full_read_age_seconds > 2 * 86400
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: An org has fallen behind Salesforce.
          description: Check that permledger sync is running, and what it prints. See docs/sync.md.

      - alert: PermledgerMixedVersions
        expr: count by (job) (count by (job, version) (permledger_build_info)) > 1
        for: 1h
        labels:
          severity: warning
        annotations:
          summary: Two versions of permledger have run side by side for an hour.
          description: Finish the upgrade. The older one stops at the first event that only the newer one knows.
