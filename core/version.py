"""The release number, which every output records. A test keeps metadata.txt in step."""

VERSION = "0.2.0"
