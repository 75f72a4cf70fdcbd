#pragma once

#include "core/poll/devicereader.h"
#include "core/poll/writeorder.h"

namespace md {

/// Carries out one order: reads what is there, writes each value once, and reads it back.
class MD_EXPORT Writer
{
public:
    explicit Writer(DeviceReader &reader);

    /// One outcome per item, in the order given. After a line setting, the reader's unit and its link's
    /// settings are wherever the device was found.
    Task<std::vector<WriteOutcome>> run(WriteOrder order);

private:
    struct Job {
        const Parameter *parameter;
        WriteOutcome outcome;
        Value expected; ///< The request as the register holds it.
        Reply reply;
        std::optional<Parameter> scaled; ///< What `parameter` points at, once its decimals are known.
    };
    using Jobs = std::vector<Job *>;

    /// Where a device answers.
    struct Whereabouts {
        LinkSettings link;
        int unit = 0;
        bool operator==(const Whereabouts &) const = default;
    };

    Task<> broadcastAll(Jobs jobs);
    Task<bool> readBefore(Jobs jobs);
    bool validate(const Jobs &jobs, const std::vector<Reading> &settings);
    Task<> sendInOrder(Jobs jobs);
    Task<> sendAll(Jobs jobs);
    Task<Text> sendSequence(std::vector<RegisterWrite> steps, bool stopOnFailure);
    Task<> send(Job &job);
    Task<> verify(Jobs jobs);
    Task<> resendInOtherFunction(Job &job);
    Task<> changeLine(Job &job);
    Task<bool> isOccupied(const Job &job, int unit);
    void announce(const Job &job) const;
    Task<PassResult> readOne(const Parameter &parameter);
    void judge(Job &job, const Value &after, const Text &problem) const;

    Whereabouts whereabouts() const;
    Whereabouts whereaboutsAfter(const Job &job) const;
    void moveTo(const Whereabouts &place);

    DeviceReader &m_reader;
    UnitClient &m_client;
    const Profile &m_profile;
    Sleeper m_sleeper;
    WriteOrder m_order;
    std::vector<Block> m_written;
    Text m_stopped;    // Why nothing more is sent.
    Text m_lockFailed; // Why locked values may not have been committed.
};

} // namespace md
