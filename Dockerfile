FROM python:3.11-slim-bookworm AS build
RUN python -m venv /opt/evenhand
WORKDIR /src
COPY requirements.txt ./
RUN /opt/evenhand/bin/pip install --no-cache-dir --no-deps --only-binary :all: --requirement requirements.txt
COPY . ./
RUN /opt/evenhand/bin/pip install --no-cache-dir --no-deps . && /opt/evenhand/bin/pip check

FROM python:3.11-slim-bookworm
RUN useradd --uid 10001 --user-group --no-create-home evenhand && install -d -o evenhand -g evenhand -m 700 /data
COPY --from=build /opt/evenhand /opt/evenhand
ENV PATH=/opt/evenhand/bin:$PATH EVENHAND_DATA_DIR=/data
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=10s --start-period=60s CMD ["python", "-c", \
    "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8000); c.request('GET', '/health'); assert c.getresponse().status == 200"]
ENTRYPOINT ["evenhand"]
CMD ["serve", "--host", "0.0.0.0"]
