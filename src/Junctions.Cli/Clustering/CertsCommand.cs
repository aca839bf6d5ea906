using System.CommandLine;
using Junctions.Engine;

namespace Junctions.Cli;

internal sealed class CertsCommand : Command
{
    private const int UsualDays = 730;

    private readonly Option<string> output = new("--out", "-o") { Description = "The folder to write, for --tls.", HelpName = "DIR", Required = true };
    private readonly Option<int?> days = new Option<int?>("--days") { Description = $"How long they are valid. By default, {UsualDays}." }.Between(1, 36500);
    private readonly Option<bool> force = new("--force") { Description = "Replaces the folder's certificates. Members with the old ones cannot join those with the new." };

    public CertsCommand(Shell shell)
        : base("certs", "Makes a private authority and the certificate that a cluster's members show each other.")
    {
        Options.Add(output);
        Options.Add(days);
        Options.Add(force);
        SetAction(parsed =>
        {
            var folder = parsed.GetRequiredValue(output);
            if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
            {
                throw new UsageException($"'{folder}' is not a folder. Give --out the name of a folder.");
            }

            string[] files = [Credentials.AuthorityFile, Credentials.MemberFile, Credentials.MemberKeyFile, Credentials.AuthorityKeyFile];
            var keeps = !parsed.GetValue(force) && files.Any(file => File.Exists(Path.Combine(folder, file)));
            if (!keeps)
            {
                Credentials.Create(folder, TimeSpan.FromDays(parsed.GetValue(days) ?? UsualDays));
            }

            var until = Credentials.Load(folder).Own.NotAfter;
            shell.Say(FormattableString.Invariant($"{(keeps ? "Kept the" : "Wrote")} certificates in '{folder}', valid until {until:yyyy-MM-dd}."));
            shell.Say($"Every member needs {files[0]}, {files[1]} and {files[2]}, in the folder that it gives to --tls. Keep the keys secret.");
            return ExitCode.Done;
        });
    }
}
