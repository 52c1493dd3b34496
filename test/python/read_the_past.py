"""Uses a ledger through simple-salesforce, and prints what it saw as JSON. Arguments: URL TOKEN POINT."""

import json
import sys

import requests
from simple_salesforce import Salesforce
from simple_salesforce.exceptions import SalesforceError

url, token, point = sys.argv[1:]


class WithoutTls(requests.adapters.HTTPAdapter):
    """Stands in for a proxy that ends TLS, since simple-salesforce speaks only https."""

    def send(self, request, **options):
        request.url = request.url.replace("https://", "http://", 1)
        return super().send(request, **options)


def connect(headers):
    session = requests.Session()
    session.trust_env = False
    session.mount("https://", WithoutTls())
    session.headers.update(headers)
    return Salesforce(instance_url=url, session_id=token, session=session)


def labels(org):
    [record] = org.query_all("SELECT Id, Label FROM PermissionSet WHERE Name = 'Sales'")["records"]
    return [record["Label"], org.PermissionSet.get(record["Id"])["Label"]]


def create(org, name):
    try:
        return org.PermissionSet.create({"Name": name, "Label": name})["success"]
    except SalesforceError as error:
        return error.status


now, then = connect({}), connect({"Permledger-At": point})
print(json.dumps({"now": labels(now), "past": labels(then), "writes": [create(now, "A"), create(then, "B")]}))
