# docs/deployment.md explains this file. POSTGRES_PASSWORD must be set in .env, where every compose command finds it.
x-solstice: &solstice
  build: .
  restart: unless-stopped
  # Jobs have 20 seconds to finish, and then requests have 30.
  stop_grace_period: 60s
  environment:
    # These four are passed on only if they are set. An empty value would override the site's configuration.
    SOLSTICE_ADMIN_PASSWORD:
    SOLSTICE_KEY:
    SOLSTICE_URL:
    SERVER_FORWARD_HEADERS_STRATEGY:
    SOLSTICE_DATABASE_TEMPLATES: "true"
    SPRING_DATASOURCE_URL: jdbc:postgresql://database/solstice
    SPRING_DATASOURCE_USERNAME: solstice
    SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
  healthcheck:
    test: ["CMD", "curl", "--fail", "--silent", "http://127.0.0.1:8080/actuator/health"]
    interval: 10s
    timeout: 3s
    start_period: 60s

services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: solstice
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "solstice"]
      interval: 5s
      timeout: 3s
      retries: 12

  app:
    <<: *solstice
    ports:
      - "127.0.0.1:8080:8080"
    volumes:
      - site:/site
      - media:/site/storage/app
    depends_on:
      database:
        condition: service_healthy

  second-app:
    <<: *solstice
    profiles: [two-servers]
    volumes:
      - second-site:/site
      - media:/site/storage/app
    depends_on:
      app:
        condition: service_healthy

  proxy:
    image: nginxinc/nginx-unprivileged:stable-alpine
    profiles: [two-servers]
    restart: unless-stopped
    ports:
      - "127.0.0.1:8000:8000"
    volumes:
      - ./config/nginx.conf:/etc/nginx/conf.d/default.conf:ro
    depends_on:
      second-app:
        condition: service_healthy
    healthcheck:
      test: ["CMD", "wget", "--quiet", "--spider", "http://127.0.0.1:8000/actuator/health"]
      interval: 10s
      timeout: 3s

volumes:
  database:
  media:
  site:
  second-site:
