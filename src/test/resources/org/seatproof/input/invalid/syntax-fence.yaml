```yaml
title: Test (fictional)
```
