#include "hdf5/links.h"

#include <algorithm>
#include <exception>
#include <set>
#include <utility>

#include "hdf5/versions.h"

namespace h5schema {
namespace {

LinkKind kindOf(const compat::LinkInfo& link) {
  if (link.type == H5L_TYPE_HARD) return LinkKind::kHard;
  return link.type == H5L_TYPE_SOFT ? LinkKind::kSoft : LinkKind::kExternal;
}

herr_t collectLink(hid_t group, const char* name, const compat::LinkInfo* link, void* out) {
  try {
    const LinkKind kind = kindOf(*link);
    const uint64_t address = kind == LinkKind::kHard ? compat::linkAddress(group, *link) : 0;
    static_cast<std::vector<Link>*>(out)->push_back({name, kind, address, {}});
    return 0;
  } catch (const std::exception&) {
    return -1;
  }
}

// The target of an external link is its file and its path, packed as libhdf5 packs them.
std::optional<Link> askForLink(Location location, const std::string& name) {
  constexpr const char* kWhat = "a link";
  const Handle group = location.open();
  if (H5Iget_type(*group) != H5I_GROUP || checked(H5Lexists(*group, name.c_str(), H5P_DEFAULT), kWhat) == 0)
    return std::nullopt;
  compat::LinkInfo link;
  checked(compat::getLinkInfo(*group, name.c_str(), link), kWhat);
  if (link.type == H5L_TYPE_HARD) return Link{name, LinkKind::kHard, compat::linkAddress(*group, link), {}};
  if (link.type != H5L_TYPE_SOFT && link.type != H5L_TYPE_EXTERNAL)
    throw Unreadable("a link is of a kind that only its own program can follow", Reason::kUnsupported);

  std::string value(link.u.val_size, '\0');
  checked(H5Lget_val(*group, name.c_str(), value.data(), value.size(), H5P_DEFAULT), kWhat);
  if (link.type == H5L_TYPE_SOFT) value.resize(std::min(value.size(), value.find('\0')));
  return Link{name, kindOf(link), 0, std::move(value)};
}

std::optional<Link> findLink(Location group, const std::string& name) {
  LinkReader* reader = group.container->linkReader();
  if (const std::vector<Link>* links = reader == nullptr ? nullptr : reader->recall(group.address)) {
    const auto found =
        std::lower_bound(links->begin(), links->end(), name,
                         [](const Link& link, const std::string& sought) { return link.name < sought; });
    if (found == links->end() || found->name != name) return std::nullopt;
    if (found->kind != LinkKind::kExternal) return *found;
  }
  return askForLink(group, name);
}

class Resolver {
 public:
  explicit Resolver(FileSet& files) : files_(files) {}

  std::optional<Location> walk(Location start, const std::string& path) {
    std::optional<Location> current = path.rfind('/', 0) == 0 ? rootOf(*start.container) : start;
    for (size_t begin = 0; current && begin < path.size();) {
      const size_t end = std::min(path.find('/', begin), path.size());
      const std::string name = path.substr(begin, end - begin);
      if (!name.empty() && name != ".") current = step(*current, name);
      begin = end + 1;
    }
    return current;
  }

  std::optional<Location> step(Location group, const std::string& name) {
    // libhdf5 would walk a path on its own, past the check on external links.
    if (name.find('/') != std::string::npos) throw Unreadable("a link's name is damaged");
    files_.wake(*group.container);
    const auto link = findLink(group, name);
    if (!link) return std::nullopt;
    if (link->kind == LinkKind::kHard) return Location{group.container, link->address};

    // A link that is needed to follow itself never ends.
    const auto place = std::pair(group, name);
    if (!following_.insert(place).second) {
      broken_.isCircle = true;
      return std::nullopt;
    }
    if (++hops_ > kMostHops)
      throw Unreadable("a link leads through more than 64 other links", Reason::kLimit);
    const auto end =
        link->kind == LinkKind::kSoft ? enter(group, link->target) : leave(*group.container, link->target);
    following_.erase(place);
    return end;
  }

  // Of the first link that was not hard.
  const BrokenLink& broken() const { return broken_; }

 private:
  static constexpr int kMostHops = 64;

  std::optional<Location> enter(Location start, const std::string& path) {
    if (hops_ == 1) broken_.target = path;
    return walk(start, path);
  }

  std::optional<Location> leave(Container& from, const std::string& value) {
    const char* file = nullptr;
    const char* path = nullptr;
    checked(H5Lunpack_elink_val(value.data(), value.size(), nullptr, &file, &path), "an external link");
    Container& other = files_.openOutside(from, file, "the target of an external link");
    return enter(rootOf(other), path);
  }

  FileSet& files_;
  const LibraryLock lock_;
  int hops_ = 0;
  std::set<std::pair<Location, std::string>> following_;
  BrokenLink broken_;
};

}  // namespace

std::vector<Link> listLinks(hid_t group) {
  const LibraryLock lock;
  std::vector<Link> links;
  checked(compat::iterateLinks(group, H5_INDEX_NAME, collectLink, &links), "the group's members");
  sortByName(links);
  return links;
}

std::optional<Location> resolvePath(FileSet& files, Location start, const std::string& path) {
  return Resolver(files).walk(start, path);
}

std::optional<Location> followLink(FileSet& files, Location group, const std::string& name) {
  return Resolver(files).step(group, name);
}

BrokenLink explainLink(FileSet& files, Location group, const std::string& name) {
  Resolver resolver(files);
  resolver.step(group, name);
  return resolver.broken();
}

}  // namespace h5schema
