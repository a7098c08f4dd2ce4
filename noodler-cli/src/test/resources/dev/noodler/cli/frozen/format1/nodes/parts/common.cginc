#pragma once
static const float HALF = 0.5;
