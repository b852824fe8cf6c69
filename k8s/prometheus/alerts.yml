groups:
  - name: termin
    rules:
      - alert: TerminDown
        expr: absent(up{job="termin"} == 1)
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No replica of Termin answers.

      - alert: TerminDatabaseAway
        expr: termin_jobs_database_up == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} cannot use the job database, so jobs get 503."

      - alert: TerminRestarting
        expr: changes(process_start_time_seconds{job="termin"}[30m]) > 2
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} keeps restarting."

      - alert: TerminJobsLoseWorkers
        expr: sum(increase(termin_jobs_crashes_total[30m])) > 5
        labels: {severity: warning}
        annotations:
          summary: Jobs keep being taken over from lost replicas.

      # The series is born with the first failure, which increase() alone would miss.
      - alert: TerminSolvesFail
        expr: >-
          increase(termin_solves_total{status="FAILED"}[15m]) > 0
          or (termin_solves_total{status="FAILED"} unless termin_solves_total offset 15m)
        labels: {severity: warning}
        annotations:
          summary: "A solve of {{ $labels.problem }} failed on {{ $labels.instance }}."

      - alert: TerminJobsFail
        expr: >-
          increase(termin_jobs_ended_total{state="FAILED"}[15m]) > 0
          or (termin_jobs_ended_total{state="FAILED"} unless termin_jobs_ended_total offset 15m)
        labels: {severity: warning}
        annotations:
          summary: "A job of {{ $labels.problem }} ended as FAILED."

      - alert: TerminJobsWait
        expr: max(termin_jobs_oldest_queued_seconds) > 1800
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A job has waited for more than half an hour.

      - alert: TerminRefusesWork
        expr: sum(rate(http_server_requests_seconds_count{job="termin", status="429"}[5m])) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: Termin has been answering 429 for a quarter of an hour.

      - alert: TerminAnswersErrors
        expr: >-
          increase(http_server_requests_seconds_count{job="termin", status=~"5..", uri!~"/actuator.*"}[10m]) > 0
          or (http_server_requests_seconds_count{job="termin", status=~"5..", uri!~"/actuator.*"}
          unless http_server_requests_seconds_count offset 10m)
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} has answered {{ $labels.uri }} with {{ $labels.status }}."

      - alert: TerminCallbacksAbandoned
        expr: increase(termin_jobs_callbacks_total{outcome="abandoned"}[1h]) > 0
        labels: {severity: warning}
        annotations:
          summary: A client was not told that its job had ended.

      - alert: TerminCpSatDies
        expr: increase(termin_cpsat_lost_children_total[30m]) > 3
        labels: {severity: warning}
        annotations:
          summary: "CP-SAT's processes keep dying on {{ $labels.instance }}."
