```yaml
section:
  - {shape: circle, r: 2}
```
