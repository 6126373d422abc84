#!/bin/sh
# Makes the passwords, the administrator's token, a certificate authority and the brokers' certificate.
set -eu

if [ $# -eq 0 ]; then
  echo "Usage: $0 <new folder> [further names for the certificate, such as DNS:nats.example.com or IP:192.0.2.1]" >&2
  exit 2
fi
folder=$1
shift
names='DNS:*.nats.ballast.svc.cluster.local'
for name in "$@"; do names="$names,$name"; done

umask 077
mkdir "$folder"
cd "$folder"
mkdir ballast nats authority

secret() { openssl rand -hex 32 | tr -d '\n' >"$1"; }
secret ballast/admin-token
secret ballast/nats-password
secret nats/route-password

key() { openssl ecparam -name prime256v1 -genkey -noout -out "$1"; }
key authority/ca.key
key nats/tls.key

cat >authority/openssl.cnf <<END
[req]
distinguished_name = subject
[subject]
[authority]
basicConstraints = critical, CA:TRUE
keyUsage = critical, keyCertSign
[broker]
basicConstraints = CA:FALSE
extendedKeyUsage = serverAuth, clientAuth
subjectAltName = $names
END
openssl req -new -x509 -sha256 -config authority/openssl.cnf -extensions authority -subj '/CN=Ballast authority' \
  -key authority/ca.key -days 3650 -out ballast/ca.crt
openssl req -new -config authority/openssl.cnf -subj '/CN=Ballast broker' -key nats/tls.key -out authority/broker.csr
openssl x509 -req -sha256 -in authority/broker.csr -extfile authority/openssl.cnf -extensions broker \
  -CA ballast/ca.crt -CAkey authority/ca.key -set_serial "0x$(openssl rand -hex 16)" -days 825 -out nats/tls.crt
cp ballast/ca.crt nats/ca.crt

echo "Wrote $folder. The brokers' certificate is valid for 825 days."
