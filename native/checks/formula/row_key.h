#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "checks/column.h"

namespace h5schema {

// Bytes that are equal for equal values of one column.
inline std::string_view keyAt(Column& column, size_t row) {
  const DataType& type = column.type();
  if (type.isOptional) {
    // No value that is there has these bytes: a string holds no NUL, and a number is never so long.
    constexpr std::string_view kMissing{"\0 no value at all here", 22};
    Column& values = column.inner();
    const size_t first = values.firstRowOf(column, row);
    return first == values.firstRowOf(column, row + 1) ? kMissing : keyAt(values, first);
  }
  if (type.kind == Kind::kString) return column.storedText(row);
  return {reinterpret_cast<const char*>(column.bytesAt(row)), type.size};
}

// The column that some names lead to. Unlike Column::valuesAt, it stops at an optional value.
inline Column& columnAt(Column& rows, const std::vector<std::string>& path) {
  Column* column = &rows;
  for (const std::string& name : path) {
    const auto index = column->type().findField(name);
    if (!index) throw std::invalid_argument("a formula names a field that the rows lack");
    column = &column->field(*index);
    while (column->type().kind == Kind::kArray) column = &column->inner();
  }
  return *column;
}

}  // namespace h5schema
