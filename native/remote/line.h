#pragma once

#include <array>
#include <condition_variable>
#include <cstdint>
#include <list>
#include <mutex>
#include <vector>

#include "remote/channel.h"
#include "remote/ticket.h"
#include "support/file_bytes.h"
#include "support/shape.h"

namespace h5schema {

// Asks for the bytes of a lent file, with a channel for each thread that is asking. After one failure, every
// read fails.
class Line final : public Lookout {
 public:
  // Numbered as the kinds of message. The lender holds a scout back when it is far ahead.
  enum class User : uint8_t { kReader, kScout };

  Line(Ticket ticket, User user) : ticket_(std::move(ticket)), user_(user) {}

  uint64_t size() const override { return ticket_.size; }
  void read(uint64_t offset, size_t count, uint8_t* out) const override;
  bool isRemote() const override { return true; }
  // Wishes travel with the next read, so that neighbours can be joined.
  void expect(uint64_t offset, uint64_t count, Need need) const override;
  void sendWishes() const override;
  void hangUp() override;

  const Ticket& ticket() const { return ticket_; }
  bool hasFailed() const;

 private:
  // That of lib/remote/pages.ts.
  static constexpr size_t kPageSize = 16384;

  struct Message {
    uint64_t offset;
    uint64_t count;
    uint32_t kind;
  };

  struct Page {
    uint64_t offset = kUnbounded;
    std::vector<uint8_t> bytes;
  };

  void readInPage(uint64_t offset, size_t count, uint8_t* out) const;
  // With a `count` of 0, it only sends the wishes.
  void exchange(uint64_t offset, size_t count, uint8_t* out) const;

  Ticket ticket_;
  User user_;
  // Guards all that follows. Nobody waits for bytes while holding it.
  mutable std::mutex mutex_;
  mutable std::condition_variable returned_;
  mutable std::list<Channel> idle_;
  mutable std::list<Channel> busy_;
  mutable std::vector<Message> wishes_;
  mutable std::array<Page, 128> pages_;
  mutable bool hasFailed_ = false;
};

// The lender knows why, and puts that in the report.
[[noreturn]] void refuseLostBytes();

}  // namespace h5schema
