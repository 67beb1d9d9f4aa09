title: Test (fictional)
