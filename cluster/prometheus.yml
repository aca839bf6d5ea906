# For the Compose file's optional Prometheus. Docker's DNS gives an address for each container of a service.
global:
  scrape_interval: 2s

scrape_configs:
  - job_name: junctions
    dns_sd_configs:
      - names: [run, seed, worker]
        type: A
        port: 8080
        refresh_interval: 2s
    relabel_configs:
      - source_labels: [__meta_dns_name]
        target_label: service
