# For docker-compose.yml. In a cluster, scrape the pods by their annotations as the job "termin".
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: termin
    metrics_path: /actuator/prometheus
    static_configs:
      - targets: ["termin:8080"]
