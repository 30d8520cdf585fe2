// Reads, writes, watches and moves a file. Usage: MainJob.exe [TARGET], where the target runs the demo machine.
using System;
using System.IO;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using Lasal;

static class MainJob
{
    static void Main(string[] arguments) => Run(arguments.FirstOrDefault() ?? "LOOP:").GetAwaiter().GetResult();

    static async Task Run(string target)
    {
        using (Plc plc = await Plc.ConnectAsync(target))
        {
            plc.Write("objRL.ServerData", 41);
            Console.WriteLine($"{plc.Read<int>("objRL.ServerData")}, {plc.Read<string>("StringTest.Data")}");

            var updates = new SemaphoreSlim(0);
            using (plc.Subscribe("Conveyor.Position", change => { Console.WriteLine(change); updates.Release(); }))
                for (int i = 0; i < 3; ++i)
                    await updates.WaitAsync();

            string recipe = Path.GetTempFileName();
            File.WriteAllText(recipe, new string('x', 250000));
            await plc.Files.UploadAsync(recipe, @"C:\recipe.dat",
                                        new Progress<TransferProgress>(state => Console.WriteLine(state.Done)));
            bool same = plc.Files.ReadAllBytes(@"C:\recipe.dat").SequenceEqual(File.ReadAllBytes(recipe));
            Console.WriteLine($"fetched back identical: {same}");
            File.Delete(recipe);
        }
    }
}
