# Set POSTGRES_PASSWORD and DISPATCH_API_KEYS in the environment or in a .env file, then: docker compose up --build
# Every other setting of the service goes in .env too.
services:
  dispatch:
    build: .
    restart: unless-stopped
    stop_grace_period: 45s
    depends_on:
      postgres:
        condition: service_healthy
    ports:
      - "${DISPATCH_PORT:-8080}:${SERVER_PORT:-8080}"
    env_file:
      - path: .env
        required: false
    environment:
      # These belong to the container: the published port and the volume depend on them.
      SERVER_ADDRESS: 0.0.0.0
      SERVER_PORT: ${SERVER_PORT:-8080}
      DISPATCH_HOME: /var/lib/dispatch
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/dispatch
      SPRING_DATASOURCE_USERNAME: dispatch
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a secret of your own}
      DISPATCH_API_KEYS: ${DISPATCH_API_KEYS:?Set DISPATCH_API_KEYS to one or more keys of your own}
      # The setting names a file of the host, which is mounted below. It keeps its name, whose ending gives the format.
      DISPATCH_OSM_FILE: ${DISPATCH_OSM_FILE:+/maps/${DISPATCH_OSM_FILE}}
      # Also taken from the shell, where they are set.
      DISPATCH_WORKERS:
      DISPATCH_OSRM_URL:
      DISPATCH_GEOCODER_URL:
      DISPATCH_RETENTION_DETAILS:
      DISPATCH_TILE_URL:
      DISPATCH_TILE_ATTRIBUTION:
      DISPATCH_OFFER_OSM_TILES:
      DISPATCH_PUBLIC_URL:
      DISPATCH_RETENTION_EVENTS:
      DISPATCH_WEBHOOK_URL:
      DISPATCH_WEBHOOK_SECRET:
      DISPATCH_WEBHOOK_RETRIES:
      DISPATCH_WEBHOOK_TIMEOUT:
    volumes:
      - dispatch-home:/var/lib/dispatch
      - type: bind
        source: ${DISPATCH_OSM_FILE:-/dev/null}
        target: /maps/${DISPATCH_OSM_FILE:-none}
        read_only: true
        bind:
          create_host_path: false

  postgres:
    image: postgres:17
    # The detail of an error quotes the failing row, which may hold a name and an address.
    command: ["postgres", "-c", "log_error_verbosity=terse"]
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
