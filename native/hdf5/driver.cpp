#include "hdf5/driver.h"

#include <algorithm>
#include <cstring>
#include <exception>
#include <new>

#include "hdf5/versions.h"
#include "support/path_text.h"
#include "support/shape.h"

namespace h5schema {

// The callbacks that libhdf5 knows as a virtual file driver. None may throw.
class Driver {
 public:
  // What an access list holds for the driver.
  struct Access {
    std::weak_ptr<DrivenFile> file;
    // Otherwise libhdf5 has copied the list from that file, to open one that it names.
    bool opensItself;
  };

  static hid_t id() {
    static const H5FD_class_t kClass = describe();
    static const hid_t kId = H5FDregister(&kClass);
    return kId;
  }

 private:
  struct Opened : H5FD_t {
    std::weak_ptr<DrivenFile> file;
    uint64_t generation = 0;
    haddr_t end = 0;
    haddr_t size = 0;
  };

  static H5FD_class_t describe() {
    H5FD_class_t driver{};
    compat::identifyDriver(driver);
    driver.name = "h5schema";
    driver.maxaddr = INT64_MAX;
    driver.fc_degree = H5F_CLOSE_WEAK;
    driver.fapl_size = sizeof(Access);
    driver.fapl_get = [](H5FD_t* file) -> void* { return new (std::nothrow) Access{ours(file).file, false}; };
    driver.fapl_copy = [](const void* access) -> void* {
      return new (std::nothrow) Access(*static_cast<const Access*>(access));
    };
    driver.fapl_free = [](void* access) -> herr_t {
      delete static_cast<Access*>(access);
      return 0;
    };
    driver.open = open;
    driver.close = [](H5FD_t* file) -> herr_t {
      delete static_cast<Opened*>(file);
      return 0;
    };
    driver.cmp = compare;
    driver.query = [](const H5FD_t* /*file*/, unsigned long* features) -> herr_t {
      *features = H5FD_FEAT_ACCUMULATE_METADATA | H5FD_FEAT_DATA_SIEVE | H5FD_FEAT_SUPPORTS_SWMR_IO;
      return 0;
    };
    driver.get_eoa = [](const H5FD_t* file, H5FD_mem_t /*kind*/) { return ours(file).end; };
    driver.set_eoa = [](H5FD_t* file, H5FD_mem_t /*kind*/, haddr_t end) -> herr_t {
      static_cast<Opened*>(file)->end = end;
      return 0;
    };
    driver.get_eof = [](const H5FD_t* file, H5FD_mem_t /*kind*/) { return ours(file).size; };
    driver.read = read;
    driver.write = [](H5FD_t*, H5FD_mem_t, hid_t, haddr_t, size_t, const void*) -> herr_t { return -1; };
    return driver;
  }

  static const Opened& ours(const H5FD_t* file) { return *static_cast<const Opened*>(file); }

  static H5FD_t* open(const char* name, unsigned /*flags*/, hid_t list, haddr_t /*mostAddress*/) {
    const auto* access = static_cast<const Access*>(H5Pget_driver_info(list));
    auto file = access == nullptr ? nullptr : access->file.lock();
    if (!file) return nullptr;
    Opened* opened = nullptr;
    attempt(*file, [&] {
      const auto named = file->allowed_.find(name);
      const auto target = access->opensItself             ? file
                          : named == file->allowed_.end() ? nullptr
                                                          : named->second.lock();
      if (target)
        opened = new Opened{
            {}, target, target->generation_, 0, std::max(target->bytes_.size(), target->bytes_.sizeNow())};
    });
    return opened;
  }

  // libhdf5 keeps one cache for the files that compare equal.
  static int compare(const H5FD_t* left, const H5FD_t* right) {
    if (ours(left).file.owner_before(ours(right).file)) return -1;
    if (ours(right).file.owner_before(ours(left).file)) return 1;
    if (ours(left).generation < ours(right).generation) return -1;
    return ours(right).generation < ours(left).generation ? 1 : 0;
  }

  static herr_t read(H5FD_t* opened, H5FD_mem_t /*kind*/, hid_t /*transfer*/, haddr_t offset, size_t count,
                     void* out) {
    const auto file = ours(opened).file.lock();
    if (!file) return -1;
    return attempt(*file, [&] {
      const FileBytes& bytes = file->bytes_;
      const uint64_t size = saturatingSum(offset, count) <= bytes.size() ? bytes.size() : bytes.sizeNow();
      // libhdf5 reads past the end where it guesses the size of a structure, and expects zeros there.
      const size_t stored = std::min<uint64_t>(count, size - std::min<uint64_t>(offset, size));
      if (stored > 0) bytes.read(offset, stored, static_cast<uint8_t*>(out));
      std::memset(static_cast<uint8_t*>(out) + stored, 0, count - stored);
    });
  }

  template <class Step>
  static herr_t attempt(DrivenFile& file, const Step& step) {
    const auto fail = [&file](const Unreadable& error) {
      if (!file.failure_) file.failure_ = error;
      blameNextFailureOn(error);
      return -1;
    };
    try {
      step();
      return 0;
    } catch (const Unreadable& error) {
      return fail(error);
    } catch (const std::exception& error) {
      return fail(Unreadable(error.what(), Reason::kIo));
    }
  }
};

namespace {

// Each object is read once, so a larger cache only costs memory and the time to fill it.
void holdMetadataCacheSmall(hid_t access) {
  constexpr size_t kCacheBytes = size_t{1} << 20U;
  H5AC_cache_config_t config{};
  config.version = H5AC__CURR_CACHE_CONFIG_VERSION;
  H5Pget_mdc_config(access, &config);
  config.set_initial_size = true;
  config.initial_size = config.min_size = config.max_size = kCacheBytes;
  config.incr_mode = H5C_incr__off;
  config.flash_incr_mode = H5C_flash_incr__off;
  config.decr_mode = H5C_decr__off;
  H5Pset_mdc_config(access, &config);
}

hid_t makeAccessList() {
  const hid_t list = H5Pcreate(H5P_FILE_ACCESS);
  holdMetadataCacheSmall(list);
  compat::allowUnusedBits(list);
  return list;
}

}  // namespace

Handle DrivenFile::open(bool swmr) {
  static const hid_t kList = makeAccessList();
  const Driver::Access access{weak_from_this(), true};
  checked(H5Pset_driver(kList, Driver::id(), &access), "the file");
  const unsigned flags = swmr ? H5F_ACC_RDONLY | H5F_ACC_SWMR_READ : H5F_ACC_RDONLY;
  return Handle(H5Fopen(pathToUtf8(bytes_.path()).c_str(), flags, kList));
}

}  // namespace h5schema
