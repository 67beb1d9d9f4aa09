extends: study
title: After a merger
pages: false
merge: {parties: {BC: [B, C]}}
