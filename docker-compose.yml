# Termin with PostgreSQL and Prometheus on one machine. docs/operations.md has the commands.
name: termin

services:
  termin:
    build: .
    image: termin:0.1.0
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/termin
      SPRING_DATASOURCE_USERNAME: termin
      SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?put a password into .env}
      TERMIN_SECURITY_APIKEYS_ERP: ${API_KEY:?put a key into .env}
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      postgres:
        condition: service_healthy
    read_only: true
    # CP-SAT loads its libraries from here, and Docker's default is noexec.
    tmpfs:
      - /tmp:exec,mode=1777,size=1g
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    cpus: 2
    mem_limit: 3g
    stop_grace_period: 60s
    restart: unless-stopped

  postgres:
    image: postgres:17
    environment:
      POSTGRES_DB: termin
      POSTGRES_USER: termin
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?put a password into .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that sets the database up answers on its socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=termin]
      interval: 3s
      retries: 20
    restart: unless-stopped

  prometheus:
    image: prom/prometheus:v3.5.0
    ports:
      - 127.0.0.1:9090:9090
    volumes:
      - ./k8s/prometheus:/etc/prometheus:ro
      - prometheus:/prometheus
    restart: unless-stopped

volumes:
  postgres:
  prometheus:
