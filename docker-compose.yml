# Set POSTGRES_PASSWORD and DISPATCH_API_KEYS in the environment or in a .env file, then: docker compose up --build
services:
  dispatch:
    build: .
    restart: unless-stopped
    stop_grace_period: 45s
    depends_on:
      postgres:
        condition: service_healthy
    ports:
      - "${DISPATCH_PORT:-8080}:8080"
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/dispatch
      SPRING_DATASOURCE_USERNAME: dispatch
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a secret of your own}
      DISPATCH_API_KEYS: ${DISPATCH_API_KEYS:?Set DISPATCH_API_KEYS to one or more keys of your own}
      # Passed on only where they are set.
      DISPATCH_WORKERS:
      DISPATCH_OSRM_URL:
      DISPATCH_TILE_URL:
      DISPATCH_TILE_ATTRIBUTION:
    volumes:
      - dispatch-home:/var/lib/dispatch

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: dispatch
      POSTGRES_USER: dispatch
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a secret of your own}
    volumes:
      - postgres-data:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=dispatch"]
      interval: 5s
      retries: 12

volumes:
  dispatch-home:
  postgres-data:
